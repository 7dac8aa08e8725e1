"""What a user does to a plant. The one door to storage."""
