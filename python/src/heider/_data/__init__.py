"""The caller's data on its way to the tool, and the tool's labels on their way back."""

from .handover import Handover
from .series import SeriesHandover

__all__ = ["Handover", "SeriesHandover"]
