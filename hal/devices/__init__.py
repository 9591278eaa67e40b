"""Cameras, loudspeakers and microphones of the computer that Thymos runs on."""
