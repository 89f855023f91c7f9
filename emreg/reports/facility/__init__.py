"""The forms and the page of one facility."""
