"""The lecturer's pages of one run."""
