"""Boundaries from the user's GeoJSON, TopoJSON or shapefile, and their match with places."""
