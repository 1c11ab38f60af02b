"""The equipment tables as text: a CSV and a YAML description for each family edition."""
