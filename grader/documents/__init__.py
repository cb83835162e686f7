"""Every PDF: HTML from Jinja templates, laid out by WeasyPrint, which is imported only when a page is rendered."""
