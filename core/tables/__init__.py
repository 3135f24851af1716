"""From text files and workbooks to rows with places."""
