//! Factoring modulo a prime.
