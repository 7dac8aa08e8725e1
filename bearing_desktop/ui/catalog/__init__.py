"""Choosing a bearing: the browser, its card, own bearings and alternatives."""
