// Generated from Undine's core/runtime/undine/portable/shore.hpp. Do not edit.
// The shore field: how the seabed shifts and scales the waves. shaders/surface/shore.glsl is the same for the GPU.
using System;
using static Undine.Generated.Portable;

namespace Undine.Generated
{
    // One term of a blend of fields. It has no initialisers, so that an array of them costs nothing until it is
    // filled.
    sealed class ShoreTap
    {
        public int Field = 0;
        public int Layer = 0;
        // Of the field after it, which is solved for a higher level.
        public double NextShare = 0.0;
        // For the layer's two codes.
        public double[] Weights = new double[2];
        // The tap that is added to it, or 0.
        public int Next = 0;
    }

    // Layers of a grid over the terrain, each with two 16-bit codes for a node:
    //
    //     layer 0    the gain of the waves that belong to no band, and the gain of all sideways motion
    //     layer 1    the rise of the mean level on a beach, and how near the waves are to breaking (0 to 1)
    //     layer 2..  a band's gain and its phase shift
    //
    // A large level's field is in pages, each with as many cells as it needs. `cell` is then the size of a page,
    // and the layers are an atlas of their tiles. Its first shoreTableSide columns and rows are a table: for each
    // page, layer 0 has the first node of its tile, and layer 1 the cells along the tile's side.
    //
    // With weather there is a field for each sea and each of a few levels, side by side, and all with the same
    // pages. A wave's layer is then the first of the taps that blend them.
    //
    // Each layer of each field is a block of columns × rows nodes. The blocks are numbered field by field within a
    // layer, and fill rows of blocks from the top left. A row usually holds one layer; a package may use another
    // width, so that the texture fits a phone.
    //
    // It is a view, and owns nothing. Without codes the sea is open.
    sealed class Shore
    {
        // Layer by layer, row by row.
        public ushort[] Codes = Array.Empty<ushort>();
        public int Columns = 0;
        public int Rows = 0;
        public int Layers = 0;
        // Where the first node is.
        public double LowX = 0.0;
        public double LowZ = 0.0;
        public double CellX = 1.0;
        public double CellZ = 1.0;
        // Radians for each code away from shorePhaseZero.
        public double PhaseStep = 0.0;
        // Metres for each code.
        public double SetupStep = 0.0;
        public double GreatestGain = 1.0;
        public bool IsPaged = false;
        public int Fields = 1;
        public ShoreTap[] Taps = Array.Empty<ShoreTap>();
        // In a row of blocks. 0 stands for `fields`, which gives each layer a row.
        public int BlocksAcross = 0;
    }

    // The cell of the shore field that holds a place.
    struct ShoreCell
    {
        // Its first node in the first block. Negative in the open sea.
        public int Corner;
        // How far into it the place is.
        public double ShareX;
        public double ShareZ;
        // Cells in a metre.
        public double PerMetreX;
        public double PerMetreZ;

        public static ShoreCell Create()
        {
            ShoreCell made = new ShoreCell();
            made.Corner = -1;
            return made;
        }
    }

    // The two values of a layer at one place, and their derivatives in x and z.
    struct ShoreValues
    {
        public double First;
        public double Second;
        public double FirstSlopeX;
        public double FirstSlopeZ;
        public double SecondSlopeX;
        public double SecondSlopeZ;

        public static ShoreValues Create()
        {
            ShoreValues made = new ShoreValues();
            made.First = 1.0;
            return made;
        }
    }

    static partial class Portable
    {
        // The code of a gain of 1.
        public const double ShoreUnit = Layout.Shore.Unit;
        public const double ShorePhaseZero = Layout.Shore.PhaseZero;
        public const int FirstBandLayer = Layout.Shore.FirstBand;
        public const int ShoreTableSide = Layout.Shore.TableSide;

        public static ShoreCell FindShoreCell(Shore shore, double placeX, double placeZ)
        {
            ShoreCell cell = ShoreCell.Create();
            double x = (placeX - shore.LowX) / shore.CellX;
            double z = (placeZ - shore.LowZ) / shore.CellZ;
            int lastColumn = shore.IsPaged ? ShoreTableSide : shore.Columns - 1;
            int lastRow = shore.IsPaged ? ShoreTableSide : shore.Rows - 1;
            if (shore.Codes.Length == 0 || !(x > 0.0 && z > 0.0 && x < lastColumn && z < lastRow))
            {
                return cell;
            }
            int stride = (shore.BlocksAcross > 0 ? shore.BlocksAcross : shore.Fields) * shore.Columns;
            cell.Corner = (int)z * stride + (int)x;
            double cells = 1.0;
            if (shore.IsPaged)
            {
                int page = 2 * cell.Corner;
                cells = shore.Codes[page +
                    2 *
                        (shore.BlocksAcross == 0 || shore.BlocksAcross == shore.Fields
                                ? 1 * shore.Rows *
                                        ((shore.BlocksAcross > 0 ? shore.BlocksAcross : shore.Fields) * shore.Columns) +
                                    0 * shore.Columns
                                : (1 * shore.Fields + 0) / shore.BlocksAcross * shore.Rows *
                                        ((shore.BlocksAcross > 0 ? shore.BlocksAcross : shore.Fields) * shore.Columns) +
                                    (1 * shore.Fields + 0) % shore.BlocksAcross * shore.Columns)];
                x = (x - Math.Floor(x)) * cells;
                z = (z - Math.Floor(z)) * cells;
                cell.Corner = (shore.Codes[page + 1] + (int)z) * stride + shore.Codes[page] + (int)x;
            }
            cell.ShareX = x - Math.Floor(x);
            cell.ShareZ = z - Math.Floor(z);
            cell.PerMetreX = cells / shore.CellX;
            cell.PerMetreZ = cells / shore.CellZ;
            return cell;
        }

        // Interpolates one block bilinearly. The steps are from codes to units, and the second value counts from the
        // code `zero`.
        public static void ReadShoreBlock(ref ShoreValues values, Shore shore, in ShoreCell cell, int block,
            double firstStep, double secondStep, double zero)
        {
            ushort[] codes = shore.Codes;
            double shareX = cell.ShareX;
            double shareZ = cell.ShareZ;
            int across = shore.BlocksAcross > 0 ? shore.BlocksAcross : shore.Fields;
            int north = 2 * (cell.Corner + ((block - block % across) * shore.Rows + block % across) * shore.Columns);
            int south = north + 2 * across * shore.Columns;

            int start = codes[north];
            int east = codes[north + 2] - start;
            int down = codes[south] - start;
            int twist = codes[south + 2] - start - east - down;
            values.First = (start + east * shareX + (down + twist * shareX) * shareZ) * firstStep;
            values.FirstSlopeX = (east + twist * shareZ) * cell.PerMetreX * firstStep;
            values.FirstSlopeZ = (down + twist * shareX) * cell.PerMetreZ * firstStep;

            start = codes[north + 1];
            east = codes[north + 3] - start;
            down = codes[south + 1] - start;
            twist = codes[south + 3] - start - east - down;
            values.Second = (start - zero + east * shareX + (down + twist * shareX) * shareZ) * secondStep;
            values.SecondSlopeX = (east + twist * shareZ) * cell.PerMetreX * secondStep;
            values.SecondSlopeZ = (down + twist * shareX) * cell.PerMetreZ * secondStep;
        }

        // The same for a layer with weather: the sum of its taps, each between the fields of two levels.
        public static void ReadShoreTaps(ref ShoreValues values, Shore shore, in ShoreCell cell, int layer,
            double firstStep, double secondStep, double zero)
        {
            // the slope in x, the value, and the slope in z
            double firstX = 0.0;
            double firstY = 0.0;
            double firstZ = 0.0;
            double secondX = 0.0;
            double secondY = 0.0;
            double secondZ = 0.0;
            int next = layer;
            while (next >= 0)
            {
                ShoreTap tap = shore.Taps[next];
                for (int upper = 0; upper < (tap.NextShare > 0.0 ? 2 : 1); upper++)
                {
                    double share = upper == 0 ? 1.0 - tap.NextShare : tap.NextShare;
                    int block = tap.Layer * shore.Fields + tap.Field + upper;
                    ReadShoreBlock(ref values, shore, cell, block, firstStep * tap.Weights[0] * share,
                        secondStep * tap.Weights[1] * share, zero);
                    firstX += values.FirstSlopeX;
                    firstY += values.First;
                    firstZ += values.FirstSlopeZ;
                    secondX += values.SecondSlopeX;
                    secondY += values.Second;
                    secondZ += values.SecondSlopeZ;
                }
                next = tap.Next > 0 ? tap.Next : -1;
            }
            values.First = firstY;
            values.Second = secondY;
            values.FirstSlopeX = firstX;
            values.FirstSlopeZ = firstZ;
            values.SecondSlopeX = secondX;
            values.SecondSlopeZ = secondZ;
        }

        // Reads a layer in its own units; see Shore. The cell must be on the grid.
        public static void ReadShoreLayer(ref ShoreValues values, Shore shore, in ShoreCell cell, int layer)
        {
            double firstStep = layer == Layout.Shore.SurfLayer ? shore.SetupStep : 1.0 / ShoreUnit;
            double secondStep = layer >= FirstBandLayer ? shore.PhaseStep : 1.0 / ShoreUnit;
            double zero = layer >= FirstBandLayer ? ShorePhaseZero : 0.0;
            if (shore.Taps.Length == 0)
            {
                ReadShoreBlock(ref values, shore, cell, layer * shore.Fields, firstStep, secondStep, zero);
            }
            else
            {
                ReadShoreTaps(ref values, shore, cell, layer, firstStep, secondStep, zero);
            }
        }

        // Reads the gain and the phase shift of the waves of a layer. In the open sea it leaves `band` as it was made.
        public static void ReadShoreBand(ref ShoreValues band, Shore shore, in ShoreCell cell, int layer)
        {
            if (cell.Corner < 0)
            {
                return;
            }
            ReadShoreLayer(ref band, shore, cell, layer);
            if (layer < FirstBandLayer)
            {
                band.Second = 0.0;
                band.SecondSlopeX = 0.0;
                band.SecondSlopeZ = 0.0;
            }
        }
    }
}
