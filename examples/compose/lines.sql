CREATE TABLE lines (id integer PRIMARY KEY, from_station text, to_station text);
INSERT INTO lines VALUES (1, 'city', 'mill'), (2, 'mill', 'farm'), (3, 'farm', 'city');
