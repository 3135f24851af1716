"""coregional"""
