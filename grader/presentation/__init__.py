"""A variant as students read it, in a form that PDF, terminal, web pages and LMS files share."""
