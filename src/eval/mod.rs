//! The session and its environment.
