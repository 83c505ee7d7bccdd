"""Where the tables of a sheet stand: their ages, headers, titles, keys and figures."""
