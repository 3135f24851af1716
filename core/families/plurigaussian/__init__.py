"""plurigaussian"""
