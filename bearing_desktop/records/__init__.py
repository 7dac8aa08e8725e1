"""What a plant holds, as the user entered it, in frozen dataclasses."""
