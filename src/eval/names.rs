//! A map from names to values that is cheap to copy and then change.

use std::collections::BTreeMap;
use std::hash::BuildHasher;
use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::FxBuildHasher;

use crate::value::Value;

const SHARDS: usize = 128;

type Shard = BTreeMap<Arc<str>, Value>;

/// Copies share their shards, so a change to one copies only the names of one shard.
#[derive(Clone)]
pub struct Names(Arc<[Arc<Shard>; SHARDS]>);

impl Default for Names {
    fn default() -> Self {
        let empty = Arc::<Shard>::default();
        Self(Arc::new(std::array::from_fn(|_| empty.clone())))
    }
}

impl Names {
    pub fn entry(&self, name: &str) -> Option<(&str, &Value)> {
        self.0[shard_of(name)].get_key_value(name).map(|(name, value)| (&**name, value))
    }

    pub fn insert(&mut self, name: Arc<str>, value: Value) {
        self.shard_mut(&name).insert(name, value);
    }

    /// Whether the name was there.
    pub fn remove(&mut self, name: &str) -> bool {
        self.shard_mut(name).remove(name).is_some()
    }

    pub fn sorted(&self) -> impl Iterator<Item = (&str, &Value)> {
        let entries = self.0.iter().flat_map(|shard| shard.iter());
        entries.map(|(name, value)| (&**name, value)).sorted_by_key(|entry| entry.0)
    }

    fn shard_mut(&mut self, name: &str) -> &mut Shard {
        Arc::make_mut(&mut Arc::make_mut(&mut self.0)[shard_of(name)])
    }
}

fn shard_of(name: &str) -> usize {
    FxBuildHasher.hash_one(name) as usize % SHARDS
}
