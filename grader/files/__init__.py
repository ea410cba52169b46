"""Tables, JSON, YAML and zips, as people save them."""
