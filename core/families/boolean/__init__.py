"""boolean"""
