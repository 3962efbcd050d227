"""What is worked out from many projections: targets, accuracy and the world."""
