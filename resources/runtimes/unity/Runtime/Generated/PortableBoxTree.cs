// Generated from Undine's core/runtime/undine/portable/box_tree.hpp. Do not edit.
// A spatial index: a bounding volume hierarchy over boxes in x and z. The caller owns the arrays, whose rows are those
// of layout::box.
using System;
using static Undine.Generated.Portable;

namespace Undine.Generated
{

    static partial class Portable
    {
        public const int BoxSize = Layout.Box.Size;

        // Writes the box that holds a water with bounds in the world. Its row's number is its item.
        public static void PutWorldBox(double[] boxes, int item, WaterBounds bounds, in Pose placed)
        {
            double factor1 = (bounds.LowX + bounds.HighX) * 0.5;
            double factor2 = (bounds.LowY + bounds.HighY) * 0.5;
            double factor3 = (bounds.LowZ + bounds.HighZ) * 0.5;
            double middleX =
                placed.OriginX + (placed.Axes.XX * factor1 + placed.Axes.YX * factor2 + placed.Axes.ZX * factor3);
            double middleY =
                placed.OriginY + (placed.Axes.XY * factor1 + placed.Axes.YY * factor2 + placed.Axes.ZY * factor3);
            double middleZ =
                placed.OriginZ + (placed.Axes.XZ * factor1 + placed.Axes.YZ * factor2 + placed.Axes.ZZ * factor3);
            double halfX = (bounds.HighX - bounds.LowX) * 0.5;
            double halfZ = (bounds.HighZ - bounds.LowZ) * 0.5;
            double rounding = 0.001 + 1e-06 * Math.Sqrt(middleX * middleX + middleY * middleY + middleZ * middleZ);
            double reachX = Math.Abs(placed.Axes.XX) * halfX + Math.Abs(placed.Axes.ZX) * halfZ + rounding;
            double reachZ = Math.Abs(placed.Axes.XZ) * halfX + Math.Abs(placed.Axes.ZZ) * halfZ + rounding;
            int at = item * BoxSize;
            boxes[at + Layout.Box.LowX] = middleX - reachX;
            boxes[at + Layout.Box.LowZ] = middleZ - reachZ;
            boxes[at + Layout.Box.HighX] = middleX + reachX;
            boxes[at + Layout.Box.HighZ] = middleZ + reachZ;
            boxes[at + Layout.Box.Item] = item;
        }

        // Moves the boxes whose middles are below `split` to the front of a range. Returns where the others start.
        public static int PartitionBoxes(double[] boxes, int first, int end, int axis, double split)
        {
            int middle = first;
            for (int box = first; box < end; box++)
            {
                int at = box * BoxSize + axis;
                if (boxes[at + Layout.Box.LowX] + boxes[at + Layout.Box.HighX] >= 2.0 * split)
                {
                    continue;
                }
                for (int field = 0; field < BoxSize; field++)
                {
                    double held = boxes[middle * BoxSize + field];
                    boxes[middle * BoxSize + field] = boxes[box * BoxSize + field];
                    boxes[box * BoxSize + field] = held;
                }
                middle += 1;
            }
            return middle;
        }

        // Writes the 2n - 1 nodes of n boxes from `node` on, each parent before its children. It reorders the boxes.
        public static void BuildBoxTree(double[] tree, int node, double[] boxes, int first, int end)
        {
            double lowX = Endless;
            double lowZ = Endless;
            double highX = -Endless;
            double highZ = -Endless;
            double meanX = 0.0;
            double meanZ = 0.0;
            for (int box = first; box < end; box++)
            {
                int row = box * BoxSize;
                double ownLowX = boxes[row + Layout.Box.LowX];
                double ownLowZ = boxes[row + Layout.Box.LowZ];
                double ownHighX = boxes[row + Layout.Box.HighX];
                double ownHighZ = boxes[row + Layout.Box.HighZ];
                lowX = Math.Min(lowX, ownLowX);
                lowZ = Math.Min(lowZ, ownLowZ);
                highX = Math.Max(highX, ownHighX);
                highZ = Math.Max(highZ, ownHighZ);
                double factor1 = 0.5 / (end - first);
                meanX += (ownLowX + ownHighX) * factor1;
                meanZ += (ownLowZ + ownHighZ) * factor1;
            }
            int at = node * BoxSize;
            tree[at + Layout.Box.LowX] = lowX;
            tree[at + Layout.Box.LowZ] = lowZ;
            tree[at + Layout.Box.HighX] = highX;
            tree[at + Layout.Box.HighZ] = highZ;
            tree[at + Layout.Box.Item] = end - first == 1 ? boxes[first * BoxSize + Layout.Box.Item] : -1.0;
            tree[at + Layout.Box.Next] = node + 2 * (end - first) - 1;
            if (end - first < 2)
            {
                return;
            }
            bool isWide = highX - lowX > highZ - lowZ;
            int middle = PartitionBoxes(boxes, first, end, isWide ? 0 : 1, isWide ? meanX : meanZ);
            if (middle == first || middle == end)
            {
                middle = (first + end) / 2;
            }
            BuildBoxTree(tree, node + 1, boxes, first, middle);
            BuildBoxTree(tree, node + 2 * (middle - first), boxes, middle, end);
        }

        // The first leaf from `node` on that touches a box, or -1. Start at 0, and go on from one past each answer.
        public static int NextBoxLeaf(
            double[] tree, int boxCount, int node, double lowX, double lowZ, double highX, double highZ)
        {
            while (node < 2 * boxCount - 1)
            {
                int at = node * BoxSize;
                bool touches = tree[at + Layout.Box.LowX] <= highX && tree[at + Layout.Box.HighX] >= lowX &&
                    tree[at + Layout.Box.LowZ] <= highZ && tree[at + Layout.Box.HighZ] >= lowZ;
                if (touches && tree[at + Layout.Box.Item] >= 0.0)
                {
                    return node;
                }
                node = touches ? node + 1 : (int)tree[at + Layout.Box.Next];
            }
            return -1;
        }

        public static int BoxItem(double[] tree, int leaf) { return (int)tree[leaf * BoxSize + Layout.Box.Item]; }
    }
}
