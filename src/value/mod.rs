//! What a name can hold.
