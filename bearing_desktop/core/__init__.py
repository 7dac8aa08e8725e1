"""What every layer shares: findings, errors, units, number reading and the JSON form of dataclasses."""
