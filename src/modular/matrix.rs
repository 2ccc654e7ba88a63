//! Dense matrices modulo p.

use super::Field;
use crate::context::{Context, Result};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ModMatrix {
    columns: usize,
    rows: Vec<Vec<u64>>,
}

impl ModMatrix {
    pub fn from_rows(columns: usize, rows: Vec<Vec<u64>>) -> Self {
        debug_assert!(rows.iter().all(|row| row.len() == columns));
        Self { columns, rows }
    }

    pub fn from_columns(rows: usize, columns: &[Vec<u64>]) -> Self {
        Self::from_fn(rows, columns.len(), |row, column| columns[column][row])
    }

    pub fn from_fn(
        rows: usize,
        columns: usize,
        mut entry: impl FnMut(usize, usize) -> u64,
    ) -> Self {
        let rows = (0..rows).map(|row| (0..columns).map(|column| entry(row, column)).collect());
        Self { columns, rows: rows.collect() }
    }

    pub fn rows(&self) -> &[Vec<u64>] {
        &self.rows
    }

    /// Clears `column` below row `top`, whose entry there becomes 1.
    /// Returns the factor by which the determinant was divided, or `None` if there is no pivot.
    fn eliminate(&mut self, field: Field, top: usize, column: usize) -> Option<u64> {
        let found = (top..self.rows.len()).find(|&row| self.rows[row][column] != 0)?;
        self.rows.swap(top, found);
        let (pivot_row, below) = self.rows[top..].split_first_mut()?;
        let pivot = pivot_row[column];
        field.normalize(&mut pivot_row[column..]);
        for row in below {
            let factor = field.neg(row[column]);
            field.add_multiple(&mut row[column..], factor, &pivot_row[column..]);
        }
        Some(if found == top { pivot } else { field.neg(pivot) })
    }

    /// For a small square matrix; a large one goes through `echelon`, which can be cancelled.
    pub fn determinant(mut self, field: Field) -> u64 {
        let product = (0..self.columns).try_fold(1, |product, step| {
            Some(field.mul(product, self.eliminate(field, step, step)?))
        });
        product.unwrap_or(0)
    }

    /// Brings the matrix to row echelon form with pivots 1, and drops its zero rows.
    /// Returns the pivot columns, and the minor on them if no row was dropped.
    pub fn echelon(&mut self, ctx: &Context, field: Field) -> Result<(Vec<usize>, u64)> {
        let (mut pivots, mut minor) = (Vec::new(), 1);
        for column in 0..self.columns {
            ctx.check()?;
            if let Some(pivot) = self.eliminate(field, pivots.len(), column) {
                minor = field.mul(minor, pivot);
                pivots.push(column);
            }
        }
        let minor = if pivots.len() == self.rows.len() { minor } else { 0 };
        self.rows.truncate(pivots.len());
        Ok((pivots, minor))
    }

    /// Brings the matrix to reduced row echelon form, without zero rows. Returns the pivot columns.
    pub fn reduce(&mut self, ctx: &Context, field: Field) -> Result<Vec<usize>> {
        let (pivots, _) = self.echelon(ctx, field)?;
        for (index, &column) in pivots.iter().enumerate().rev() {
            ctx.check()?;
            let (above, rest) = self.rows.split_at_mut(index);
            for row in above {
                let factor = field.neg(row[column]);
                field.add_multiple(&mut row[column..], factor, &rest[0][column..]);
            }
        }
        Ok(pivots)
    }

    pub fn rank(mut self, ctx: &Context, field: Field) -> Result<usize> {
        Ok(self.echelon(ctx, field)?.0.len())
    }

    /// The canonical basis of the right kernel: each vector ends in a 1, in a column where the
    /// others are 0. Those columns rise.
    pub fn kernel(mut self, ctx: &Context, field: Field) -> Result<Vec<Vec<u64>>> {
        let (pivots, _) = self.echelon(ctx, field)?;
        let free = (0..self.columns).filter(|column| pivots.binary_search(column).is_err());
        free.map(|last| {
            ctx.check()?;
            let mut vector = vec![0; self.columns];
            vector[last] = 1;
            for (row, &pivot) in
                self.rows.iter().zip(&pivots).rev().filter(|&(_, &pivot)| pivot < last)
            {
                vector[pivot] = field.neg(field.dot(&row[pivot..=last], &vector[pivot..]));
            }
            Ok(vector)
        })
        .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rank_and_kernel_are_complementary() {
        let (ctx, field) = (Context::default(), Field::new(5));
        let mut rng = field.rng();
        for _ in 0..200 {
            let (rows, columns) = (rng.usize(0..6), rng.usize(0..6));
            let matrix = ModMatrix::from_fn(rows, columns, |_, _| field.random(&mut rng));
            let kernel = matrix.clone().kernel(&ctx, field).unwrap();
            assert_eq!(
                kernel.len()
                    + ModMatrix::from_columns(columns, matrix.rows()).rank(&ctx, field).unwrap(),
                columns
            );
            for vector in &kernel {
                assert!(matrix.rows().iter().all(|row| field.dot(row, vector) == 0));
            }
        }
    }
}
