//! Formats, explanations and pictures.
