//! Dense matrices, by default of polynomials.

use std::ops::Index;

use super::{Poly, dot};
use crate::context::{Context, Result};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Matrix<T = Poly> {
    height: usize,
    width: usize,
    entries: Vec<T>,
}

impl<T> Matrix<T> {
    pub fn from_fn(height: usize, width: usize, mut entry: impl FnMut(usize, usize) -> T) -> Self {
        Self {
            height,
            width,
            entries: (0..height * width).map(|place| entry(place / width, place % width)).collect(),
        }
    }

    /// The rows are of one length.
    pub fn from_rows(rows: Vec<Vec<T>>) -> Self {
        let (height, width) = (rows.len(), rows.first().map_or(0, Vec::len));
        assert!(
            rows.iter().all(|row| row.len() == width),
            "the rows of a matrix are of one length"
        );
        Self { height, width, entries: rows.into_iter().flatten().collect() }
    }

    /// The number of rows.
    pub fn height(&self) -> usize {
        self.height
    }

    /// The number of columns.
    pub fn width(&self) -> usize {
        self.width
    }

    pub fn row(&self, row: usize) -> &[T] {
        &self.entries[row * self.width..][..self.width]
    }

    pub fn rows(&self) -> impl ExactSizeIterator<Item = &[T]> {
        (0..self.height).map(|row| self.row(row))
    }

    /// Row after row.
    pub fn entries(&self) -> &[T] {
        &self.entries
    }

    pub fn map<U>(&self, change: impl FnMut(&T) -> U) -> Matrix<U> {
        Matrix {
            height: self.height,
            width: self.width,
            entries: self.entries.iter().map(change).collect(),
        }
    }

    pub fn try_map<U, E>(
        &self,
        change: impl FnMut(&T) -> std::result::Result<U, E>,
    ) -> std::result::Result<Matrix<U>, E> {
        Ok(Matrix {
            height: self.height,
            width: self.width,
            entries: self.entries.iter().map(change).collect::<std::result::Result<_, E>>()?,
        })
    }
}

impl<T: Clone> Matrix<T> {
    pub fn transpose(&self) -> Self {
        Self::from_fn(self.width, self.height, |row, column| self[(column, row)].clone())
    }

    pub fn select(&self, rows: &[usize], columns: &[usize]) -> Self {
        Self::from_fn(rows.len(), columns.len(), |row, column| {
            self[(rows[row], columns[column])].clone()
        })
    }
}

impl<T> Index<(usize, usize)> for Matrix<T> {
    type Output = T;

    fn index(&self, (row, column): (usize, usize)) -> &T {
        &self.row(row)[column]
    }
}

impl Matrix {
    /// The product with a column.
    pub fn apply(&self, ctx: &Context, vector: &[Poly]) -> Result<Vec<Poly>> {
        self.rows().map(|row| dot(ctx, row, vector)).collect()
    }
}
