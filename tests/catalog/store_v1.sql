-- A users' store as format 1 writes it. Never edit this file: every later release must open it as it is.
PRAGMA user_version = 1;
CREATE TABLE families (name TEXT PRIMARY KEY, description TEXT NOT NULL, rows TEXT NOT NULL);
INSERT INTO families VALUES (
'OLDPLANT',
'{"name": "Old-Plant", "key": "Old-Plant", "edition": null, "title": "Imported from old.csv",
  "kind": "compressor", "model": "compressor", "source": "Your own table, old.csv", "area_basis": null,
  "refrigerants": ["R717"], "refusals": {}, "size": "capacity", "notice": null, "notes": [],
  "plugin": "user", "version": "user", "key_columns": ["speed"],
  "fields": [
    {"name": "capacity", "title": "Rated duty", "unit": "W", "shown_unit": "kW", "origin": "printed",
     "note": "", "constant": false, "type": "number", "aliases": [], "key": "capacity_W",
     "scale": 1000.0, "offset": 0.0},
    {"name": "speed", "title": "Speed", "unit": "1/s", "shown_unit": "rpm", "origin": "printed",
     "note": "", "constant": false, "type": "number", "aliases": [], "key": "speed_1_s",
     "scale": 0.016666666666666666, "offset": 0.0},
    {"name": "rating_evaporating", "title": "Evaporating temperature", "unit": "K", "shown_unit": "\u00b0C",
     "origin": "assumed", "note": "Not in your table: taken from AV.", "constant": true, "type": "number",
     "aliases": [], "key": "rating_evaporating_K", "scale": 1.0, "offset": 273.15}]}',
'[["\u041f110", 139000.0, 24.5, 258.15, "user", ""], ["\u041f220", null, 24.5, 258.15, "incomplete", "No plate."]]'
);
