"""The physics of transmission lines."""
