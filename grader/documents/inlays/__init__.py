"""Our own figures and equations, written straight into the PDF. WeasyPrint would lay out each of their letters."""
