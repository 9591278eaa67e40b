"""Results as files for other readers: an HTML report, and JUnit XML."""
