"""The `flat` backend: a fast simulator of a wheeled robot on a level floor."""
