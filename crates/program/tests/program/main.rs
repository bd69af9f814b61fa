mod generator;
mod random;
