"""What an operator reads: figures, statement, status, deadlines and compliance."""
