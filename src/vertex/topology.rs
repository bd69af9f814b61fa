//! How a sequence of vertices makes points, lines and triangles (section 2.6.1).

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topology {
    Points,
    Lines,
    LineLoop,
    LineStrip,
    Triangles,
    TriangleStrip,
    TriangleFan,
    Quads,
    QuadStrip,
    Polygon,
    LinesAdjacency,
    LineStripAdjacency,
    TrianglesAdjacency,
    TriangleStripAdjacency,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PrimitiveType {
    Point,
    Line,
    /// Part of a strip or fan: edge flags do not apply.
    Triangle,
    FlaggedTriangle,
    /// The vertices that adjoin the line or triangle before it, which only a geometry shader sees: those before and
    /// after the line, or those beyond each edge.
    Neighbours,
}

/// The corner that gives a flat-shaded primitive its colour (table 2.12) comes last, unless the first vertex is to
/// provoke.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Primitive {
    /// Points and lines repeat their last corner.
    pub corners: [u16; 3],
    pub kind: PrimitiveType,
    /// Bit `n` is set if the edge from corner `n` to the next bounds the polygon. The constants name the others.
    pub flags: u8,
}

impl Primitive {
    pub const ALL_EDGES: u8 = 0b111;
    /// The line stipple starts afresh.
    pub const RESTARTS: u8 = 0b1000;
    /// Two bits from here name the corner that provokes if the first vertex is to.
    const FIRST_BIT: u8 = 4;
    /// It is the first of its draw.
    pub const OPENS: u8 = 1 << 6;

    pub fn corner_count(&self) -> usize {
        match self.kind {
            PrimitiveType::Point => 1,
            PrimitiveType::Line => 2,
            _ => 3,
        }
    }

    /// The corner that provokes if the first vertex is to (OpenGL 3.3, table 2.14).
    pub fn first_corner(&self) -> usize {
        usize::from(self.flags >> Self::FIRST_BIT & 0b11)
    }

    /// How far to turn a triangle for its provoking corner to stand first or last, as the convention has it.
    pub fn rotation(&self, provokes_first: bool) -> usize {
        if provokes_first { self.first_corner() } else { 0 }
    }

    pub fn in_order(&self, provokes_first: bool) -> [u16; 3] {
        [0, 1, 2].map(|index| self.corners[(index + self.rotation(provokes_first)) % 3])
    }

    /// Its `gl_PrimitiveID`, given that of the one before it. The triangles of a polygon share one.
    pub fn number_after(&self, previous: u32) -> u32 {
        match self.kind {
            _ if self.flags & Self::OPENS != 0 => 0,
            PrimitiveType::Neighbours => previous,
            _ => previous.wrapping_add((!self.continues_polygon()).into()),
        }
    }

    #[inline(always)]
    pub fn is_triangle(&self) -> bool {
        matches!(self.kind, PrimitiveType::Triangle | PrimitiveType::FlaggedTriangle)
    }

    #[inline(always)]
    pub fn restarts_stipple(&self) -> bool {
        self.flags & Self::RESTARTS != 0
    }

    /// Whether it belongs to the same polygon as the triangle before it.
    pub fn continues_polygon(&self) -> bool {
        self.is_triangle() && !self.restarts_stipple()
    }
}

/// A stretch of the vertices between a `glBegin` and its `glEnd`. One that does not open starts with what
/// [`Topology::split`] carried over.
#[derive(Clone, Copy)]
pub struct Stretch {
    pub opens: bool,
    pub closes: bool,
}

/// How to end a stretch early.
pub struct Split {
    /// The vertices that this stretch uses.
    pub used: usize,
    /// Whether the next stretch starts with the very first vertex.
    pub carries_first: bool,
    /// The vertices from here on follow in the next stretch.
    pub carried_from: usize,
}

impl Topology {
    /// With few vertices, nothing is used and all is carried.
    pub fn split(self, count: usize) -> Split {
        /// Each part of a polygon finds its own facing, so it gets at least this many vertices to find it from.
        const POLYGON_PART: usize = 32;
        let kept_back = if self == Self::Polygon { POLYGON_PART } else { 0 };
        let least = if self == Self::TriangleStripAdjacency { 14 } else { 6.max(2 * kept_back) };
        let (group, overlap) = match self {
            _ if count < least => return Split { used: 0, carries_first: false, carried_from: 0 },
            Self::Points => (1, 0),
            Self::Lines => (2, 0),
            Self::Triangles => (3, 0),
            Self::Quads | Self::LinesAdjacency => (4, 0),
            Self::TrianglesAdjacency => (6, 0),
            Self::LineStripAdjacency => (1, 3),
            Self::LineStrip | Self::LineLoop | Self::TriangleFan | Self::Polygon => (1, 1),
            // An even count keeps the winding of the next stretch.
            Self::TriangleStrip | Self::QuadStrip => (2, 2),
            // The next stretch starts with the last two triangles again, since the first of a strip is special.
            Self::TriangleStripAdjacency => {
                let used = count - (count - 2) % 4;
                return Split { used, carries_first: false, carried_from: used - 10 };
            }
        };
        let used = count - count % group - kept_back;
        let carries_first = matches!(self, Self::LineLoop | Self::TriangleFan | Self::Polygon);
        Split { used, carries_first, carried_from: used - overlap }
    }

    /// Appends at most one primitive for each vertex, besides neighbours.
    pub fn assemble(self, vertices: &[u16], stretch: Stretch, primitives: &mut Vec<Primitive>) {
        const ALONE: u8 = Primitive::ALL_EDGES | Primitive::RESTARTS;
        // A quadrilateral or a polygon has the same provoking vertex under both conventions.
        const QUAD: u8 = 2 << Primitive::FIRST_BIT;
        let first_at = |corner: usize| (corner as u8) << Primitive::FIRST_BIT;
        let neighbours = |corners| Primitive { corners, kind: PrimitiveType::Neighbours, flags: 0 };
        let flag_if = |condition: bool, flag: u8| if condition { flag } else { 0 };
        let line = |from, to, flags| Primitive { corners: [from, to, to], kind: PrimitiveType::Line, flags };
        let triangle = |corners, flags| Primitive { corners, kind: PrimitiveType::Triangle, flags };
        let flagged = |corners, flags| Primitive { corners, kind: PrimitiveType::FlaggedTriangle, flags };
        let Some((&first, rest)) = vertices.split_first() else { return };

        match self {
            Self::Points => {
                primitives.extend(vertices.iter().map(|&at| Primitive {
                    corners: [at; 3],
                    kind: PrimitiveType::Point,
                    flags: 0,
                }));
            }
            Self::Lines => primitives.extend(vertices.as_chunks().0.iter().map(|&[from, to]| line(from, to, ALONE))),
            Self::LineStrip | Self::LineLoop => {
                let path = if self == Self::LineLoop && !stretch.opens { rest } else { vertices };
                let restarts = |index| flag_if(index == 0 && stretch.opens, Primitive::RESTARTS);
                primitives
                    .extend(path.windows(2).enumerate().map(|(index, ends)| line(ends[0], ends[1], restarts(index))));
                if self == Self::LineLoop && stretch.closes {
                    primitives.extend(rest.last().map(|&last| line(last, first, 0)));
                }
            }
            Self::Triangles => primitives.extend(vertices.as_chunks().0.iter().map(|&corners| flagged(corners, ALONE))),
            Self::TriangleStrip => primitives.extend(vertices.windows(3).enumerate().map(|(index, corners)| {
                triangle([corners[index % 2], corners[1 - index % 2], corners[2]], ALONE | first_at(index % 2))
            })),
            Self::TriangleFan => {
                primitives.extend(rest.windows(2).map(|rim| triangle([first, rim[0], rim[1]], ALONE | first_at(1))))
            }
            Self::Quads => {
                for &[a, b, c, d] in vertices.as_chunks().0 {
                    primitives.extend([
                        flagged([a, b, d], 0b101 | Primitive::RESTARTS | QUAD),
                        flagged([b, c, d], 0b011 | QUAD),
                    ]);
                }
            }
            Self::QuadStrip => {
                for rungs in vertices.as_chunks::<2>().0.windows(2) {
                    let ([a, b], [c, d]) = (rungs[0], rungs[1]);
                    primitives.extend([
                        triangle([a, b, d], 0b011 | Primitive::RESTARTS | QUAD),
                        triangle([c, a, d], 0b101 | QUAD),
                    ]);
                }
            }
            Self::Polygon => primitives.extend(rest.windows(2).enumerate().map(|(index, rim)| {
                let opening = flag_if(stretch.opens && index == 0, 0b100 | Primitive::RESTARTS);
                let closing = flag_if(stretch.closes && index + 2 == rest.len(), 0b010);
                flagged([rim[0], rim[1], first], 0b001 | opening | closing | QUAD)
            })),
            Self::LinesAdjacency => {
                for &[before, from, to, after] in vertices.as_chunks().0 {
                    primitives.extend([line(from, to, ALONE), neighbours([before, after, after])]);
                }
            }
            Self::LineStripAdjacency => {
                for (index, four) in vertices.windows(4).enumerate() {
                    let restarts = flag_if(index == 0 && stretch.opens, Primitive::RESTARTS);
                    primitives.extend([line(four[1], four[2], restarts), neighbours([four[0], four[3], four[3]])]);
                }
            }
            Self::TrianglesAdjacency => {
                for &[a, ab, b, bc, c, ca] in vertices.as_chunks().0 {
                    primitives.extend([triangle([a, b, c], ALONE), neighbours([ab, bc, ca])]);
                }
            }
            // OpenGL 3.3, table 2.4.
            Self::TriangleStripAdjacency => {
                let count = (vertices.len() / 2).saturating_sub(2);
                for index in if stretch.opens { 0 } else { 2 }..count.saturating_sub((!stretch.closes).into()) {
                    let at = |offset: usize| vertices[2 * index + offset];
                    let before = if index == 0 { at(1) } else { vertices[2 * index - 2] };
                    let after = if index + 1 == count { at(5) } else { at(6) };
                    primitives.extend(match index % 2 {
                        0 => [triangle([at(0), at(2), at(4)], ALONE), neighbours([before, after, at(3)])],
                        _ => [triangle([at(2), at(0), at(4)], ALONE | first_at(1)), neighbours([before, at(3), after])],
                    });
                }
            }
        }
    }
}
