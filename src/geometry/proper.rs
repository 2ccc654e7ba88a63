//! Proper parametrizations.
