"""The one reader: any file to labelled facts."""
