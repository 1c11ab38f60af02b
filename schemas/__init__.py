"""JSON Schemas of the files that hxcore reads and writes."""
