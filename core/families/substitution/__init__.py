"""substitution"""
