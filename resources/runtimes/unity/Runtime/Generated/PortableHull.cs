// Generated from Undine's core/runtime/undine/portable/hull.hpp. Do not edit.
// The water's force on a hull. docs/touch.md in Undine states the law.
using System;
using static Undine.Generated.Portable;

namespace Undine.Generated
{
    // A box that is part of a hull, in the body's axes and about its centre of mass.
    struct HullCell
    {
        public double CenterX;
        public double CenterY;
        public double CenterZ;
        public double SizeX;
        public double SizeY;
        public double SizeZ;
    }

    // A view of a hull. It owns nothing.
    sealed class Hull
    {
        public HullCell[] Cells = Array.Empty<HullCell>();
        public int CellCount = 0;
        // Its mass over the volume of its cells.
        public double Density = 500.0;
        // Scales the water's resistance.
        public double Drag = 1.0;
        // Scales it again for motion along the body's z. A boat has about 0.05.
        public double DragAlong = 1.0;
        // And along its x. A keel makes it 2 or more.
        public double DragAcross = 1.0;
    }

    struct Body
    {
        // Of the centre of mass.
        public double PositionX;
        public double PositionY;
        public double PositionZ;
        public Axes Axes;
        public double VelocityX;
        public double VelocityY;
        public double VelocityZ;
        // Radians per second, about the world's axes.
        public double SpinX;
        public double SpinY;
        public double SpinZ;

        public static Body Create()
        {
            Body made = new Body();
            made.Axes = Axes.Create();
            return made;
        }
    }

    // The water round a body, in the world.
    struct WaterPlane
    {
        public double PointX;
        public double PointY;
        public double PointZ;
        public double SlopeX;
        public double SlopeZ;
        public double Rising;
        public double CurrentX;
        public double CurrentY;
        public double CurrentZ;
        public double AccelerationX;
        public double AccelerationY;
        public double AccelerationZ;
    }

    // A floating body. After measureHull, and with its density set, each step takes findFootprint,
    // feelPlacedWater, pushHull and addWaterMass. The first two may be left out for a few steps.
    sealed class Floater
    {
        // Its cells are about `origin`.
        public Hull Hull = new Hull();
        public Body Body = Body.Create();
        public double OriginX = 0.0;
        public double OriginY = 0.0;
        public double OriginZ = 0.0;
        public double GravityX = 0.0;
        public double GravityY = -StandardGravity;
        public double GravityZ = 0.0;
        public bool IsDry = false;
        public double Volume = 0.0;
        // Of a cube of that volume.
        public double Side = 0.0;
        // Of the cells' volume.
        public double MiddleX = 0.0;
        public double MiddleY = 0.0;
        public double MiddleZ = 0.0;
        // Of the box that is spread as they are.
        public double HalfSizeX = 0.0;
        public double HalfSizeY = 0.0;
        public double HalfSizeZ = 0.0;
        public Footprint Footprint = Footprint.Create();
        public FeltWater Felt = new FeltWater();
        public WaterPlane Plane = new WaterPlane();
        public double ForceX = 0.0;
        public double ForceY = 0.0;
        public double ForceZ = 0.0;
        // About the centre of mass.
        public double TorqueX = 0.0;
        public double TorqueY = 0.0;
        public double TorqueZ = 0.0;
        // The share of the hull's volume.
        public double Submerged = 0.0;
    }

    // The part of a hull that is under the water's plane, in the body's axes.
    struct WetPart
    {
        public double Volume;
        public double CenterX;
        public double CenterY;
        public double CenterZ;
        // The mean squares of the distances from that centre.
        public double SpreadX;
        public double SpreadY;
        public double SpreadZ;
    }

    static partial class Portable
    {
        // kg/m³
        public const double WaterDensity = 1000.0;
        public const double StandardGravity = EarthGravity;
        // The engines' drag that is a Hull's 1.
        public const double UsualDrag = 3.0;
        // A body whose mass sets its draught floats as if it were at least this dense, in kg/m³, or it would skip
        // about.
        public const double LeastDensity = 30.0;

        public static double DensityOfMass(double mass, double volume) { return Math.Max(mass / volume, LeastDensity); }

        // Call it when the cells have changed.
        public static void MeasureHull(Floater floater)
        {
            double volume = 0.0;
            double momentX = 0.0;
            double momentY = 0.0;
            double momentZ = 0.0;
            double squaresX = 0.0;
            double squaresY = 0.0;
            double squaresZ = 0.0;
            for (int i = 0; i < floater.Hull.CellCount; i++)
            {
                ref HullCell cell = ref floater.Hull.Cells[i];
                double centerX = cell.CenterX;
                double centerY = cell.CenterY;
                double centerZ = cell.CenterZ;
                double sizeX = cell.SizeX;
                double sizeY = cell.SizeY;
                double sizeZ = cell.SizeZ;
                double own = sizeX * sizeY * sizeZ;
                volume += own;
                momentX += centerX * own;
                momentY += centerY * own;
                momentZ += centerZ * own;
                double factor1 = 1.0 / 12.0;
                squaresX += (centerX * centerX + sizeX * sizeX * factor1) * own;
                squaresY += (centerY * centerY + sizeY * sizeY * factor1) * own;
                squaresZ += (centerZ * centerZ + sizeZ * sizeZ * factor1) * own;
            }
            double perVolume = volume > 0.0 ? 1.0 / volume : 0.0;
            double middleX = momentX * perVolume;
            double middleY = momentY * perVolume;
            double middleZ = momentZ * perVolume;
            double spreadX = (squaresX * perVolume - middleX * middleX) * 3.0;
            double spreadY = (squaresY * perVolume - middleY * middleY) * 3.0;
            double spreadZ = (squaresZ * perVolume - middleZ * middleZ) * 3.0;
            floater.Volume = volume;
            floater.Side = Math.Pow(volume, 1.0 / 3.0);
            floater.MiddleX = middleX;
            floater.MiddleY = middleY;
            floater.MiddleZ = middleZ;
            floater.HalfSizeX = Math.Sqrt(Math.Abs(spreadX));
            floater.HalfSizeY = Math.Sqrt(Math.Abs(spreadY));
            floater.HalfSizeZ = Math.Sqrt(Math.Abs(spreadZ));
        }

        // In the world, and where the body will be after `lead` seconds. It lies along whichever of the body's z and x
        // is nearer to level.
        public static void FindFootprint(Floater floater, double lead)
        {
            ref Axes axes = ref floater.Body.Axes;
            double xX = axes.XX * floater.HalfSizeX;
            double xY = axes.XY * floater.HalfSizeX;
            double xZ = axes.XZ * floater.HalfSizeX;
            double yX = axes.YX * floater.HalfSizeY;
            double yY = axes.YY * floater.HalfSizeY;
            double yZ = axes.YZ * floater.HalfSizeY;
            double zX = axes.ZX * floater.HalfSizeZ;
            double zY = axes.ZY * floater.HalfSizeZ;
            double zZ = axes.ZZ * floater.HalfSizeZ;
            bool isAlongZ = Math.Abs(axes.ZY) < 0.7 || Math.Abs(axes.ZY) < Math.Abs(axes.XY);
            double levelX = isAlongZ ? axes.ZX : axes.XX;
            double levelZ = isAlongZ ? axes.ZZ : axes.XZ;
            double perLength = 1.0 / Math.Sqrt(levelX * levelX + levelZ * levelZ);
            double alongX = levelX * perLength;
            double alongZ = levelZ * perLength;
            double acrossX = alongZ;
            double acrossZ = -alongX;
            double spreadAlongX = xX * alongX + xZ * alongZ;
            double spreadAlongY = yX * alongX + yZ * alongZ;
            double spreadAlongZ = zX * alongX + zZ * alongZ;
            double spreadAcrossX = xX * acrossX + xZ * acrossZ;
            double spreadAcrossY = yX * acrossX + yZ * acrossZ;
            double spreadAcrossZ = zX * acrossX + zZ * acrossZ;
            ref Footprint footprint = ref floater.Footprint;
            footprint.CenterX = floater.OriginX +
                (axes.XX * floater.MiddleX + axes.YX * floater.MiddleY + axes.ZX * floater.MiddleZ) +
                floater.Body.VelocityX * lead;
            footprint.CenterY = floater.OriginY +
                (axes.XY * floater.MiddleX + axes.YY * floater.MiddleY + axes.ZY * floater.MiddleZ) +
                floater.Body.VelocityY * lead;
            footprint.CenterZ = floater.OriginZ +
                (axes.XZ * floater.MiddleX + axes.YZ * floater.MiddleY + axes.ZZ * floater.MiddleZ) +
                floater.Body.VelocityZ * lead;
            footprint.AlongX = alongX;
            footprint.AlongZ = alongZ;
            footprint.HalfAlong =
                Math.Sqrt(spreadAlongX * spreadAlongX + spreadAlongY * spreadAlongY + spreadAlongZ * spreadAlongZ);
            footprint.HalfAcross = Math.Sqrt(
                spreadAcrossX * spreadAcrossX + spreadAcrossY * spreadAcrossY + spreadAcrossZ * spreadAcrossZ);
            footprint.HalfHeight = Math.Sqrt(xY * xY + yY * yY + zY * zY);
        }

        // `placed` puts the preset upright in the world, and may mirror it. `bed` is the world's height of the ground
        // under the footprint, or minus infinity. `pace` is the seconds of the water's clock in one of the body's.
        public static void FeelPlacedWater(
            Floater floater, Water water, in Pose placed, double bed, double time, double pace)
        {
            double tolerance = 0.03;
            double eastX = placed.Axes.XX;
            double eastZ = placed.Axes.XZ;
            double southX = placed.Axes.ZX;
            double southZ = placed.Axes.ZZ;
            double centerX = floater.Footprint.CenterX;
            double centerY = floater.Footprint.CenterY;
            double centerZ = floater.Footprint.CenterZ;
            double originX = placed.OriginX;
            double originY = placed.OriginY;
            double originZ = placed.OriginZ;
            double armX = centerX - originX;
            double armY = centerY - originY;
            double armZ = centerZ - originZ;
            Footprint local = floater.Footprint;
            local.CenterX = eastX * armX + eastZ * armZ;
            local.CenterY = armY;
            local.CenterZ = southX * armX + southZ * armZ;
            double next1 = southX * local.AlongX + southZ * local.AlongZ;
            local.AlongX = eastX * local.AlongX + eastZ * local.AlongZ;
            local.AlongZ = next1;
            local.Draught = 2.0 * local.HalfHeight * Math.Min(floater.Hull.Density / WaterDensity, 1.0);
            FeltWater felt = floater.Felt;
            FeelWater(felt, water, local, bed - originY, time, tolerance);

            double currentX = felt.VelocityX + felt.DriftX;
            double currentZ = felt.VelocityZ + felt.DriftZ;
            double factor1 = pace * pace;
            double accelerationX = felt.AccelerationX * factor1;
            double accelerationY = felt.AccelerationY * factor1;
            double accelerationZ = felt.AccelerationZ * factor1;
            ref WaterPlane plane = ref floater.Plane;
            plane.PointX = centerX;
            plane.PointY = originY + felt.Height;
            plane.PointZ = centerZ;
            plane.SlopeX = eastX * felt.SlopeX + southX * felt.SlopeZ;
            plane.SlopeZ = eastZ * felt.SlopeX + southZ * felt.SlopeZ;
            plane.Rising = (felt.VelocityY - (felt.SlopeX * felt.VelocityX + felt.SlopeZ * felt.VelocityZ)) * pace;
            plane.CurrentX = (eastX * currentX + southX * currentZ) * pace;
            plane.CurrentY = felt.VelocityY * pace;
            plane.CurrentZ = (eastZ * currentX + southZ * currentZ) * pace;
            plane.AccelerationX = eastX * accelerationX + southX * accelerationZ;
            plane.AccelerationY = accelerationY;
            plane.AccelerationZ = eastZ * accelerationX + southZ * accelerationZ;
        }

        // `depth` is that of the hull's origin, and `deeper` its gradient. Across a cell, the wet share rises linearly
        // over a thickness with the variance of the cell's own depths.
        public static WetPart WetPartOf(Hull hull, double depth, double deeperX, double deeperY, double deeperZ)
        {
            double wet = 0.0;
            double momentX = 0.0;
            double momentY = 0.0;
            double momentZ = 0.0;
            double squaresX = 0.0;
            double squaresY = 0.0;
            double squaresZ = 0.0;
            // neighbours often share it, and the next four follow from it
            double sizeX = 0.0;
            double sizeY = 0.0;
            double sizeZ = 0.0;
            double volume = 0.0;
            double thickness = 1.0;
            double evenMomentX = 0.0;
            double evenMomentY = 0.0;
            double evenMomentZ = 0.0;
            double steepMomentX = 0.0;
            double steepMomentY = 0.0;
            double steepMomentZ = 0.0;
            HullCell[] cells = hull.Cells;
            for (int i = 0; i < hull.CellCount; i++)
            {
                ref HullCell cell = ref cells[i];
                double aX1 = cell.SizeX - sizeX;
                double aY1 = cell.SizeY - sizeY;
                double aZ1 = cell.SizeZ - sizeZ;
                if (Math.Sqrt(aX1 * aX1 + aY1 * aY1 + aZ1 * aZ1) > 0.0)
                {
                    sizeX = cell.SizeX;
                    sizeY = cell.SizeY;
                    sizeZ = cell.SizeZ;
                    volume = sizeX * sizeY * sizeZ;
                    double dropX = deeperX * sizeX;
                    double dropY = deeperY * sizeY;
                    double dropZ = deeperZ * sizeZ;
                    thickness = Math.Sqrt(dropX * dropX + dropY * dropY + dropZ * dropZ);
                    double factor1 = volume / thickness;
                    double leverX = dropX * sizeX * factor1;
                    double leverY = dropY * sizeY * factor1;
                    double leverZ = dropZ * sizeZ * factor1;
                    double factor2 = 0.5 / (thickness * thickness);
                    steepMomentX = leverX * (dropX * dropX) * factor2;
                    steepMomentY = leverY * (dropY * dropY) * factor2;
                    steepMomentZ = leverZ * (dropZ * dropZ) * factor2;
                    double factor3 = 1.0 / 12.0;
                    double factor4 = 1.0 / 6.0;
                    evenMomentX = leverX * factor3 - steepMomentX * factor4;
                    evenMomentY = leverY * factor3 - steepMomentY * factor4;
                    evenMomentZ = leverZ * factor3 - steepMomentZ * factor4;
                }
                double centerX = cell.CenterX;
                double centerY = cell.CenterY;
                double centerZ = cell.CenterZ;
                double under = 0.5 + (depth + (deeperX * centerX + deeperY * centerY + deeperZ * centerZ)) / thickness;
                if (!(under > 0.0))
                {
                    continue;
                }
                // A cell's wet side is heavier: by u (1 - u) / 2 across the surface, and by 1 / 12 along it.
                if (under < 1.0)
                {
                    double factor5 = under * (1.0 - under);
                    momentX += evenMomentX + steepMomentX * factor5;
                    momentY += evenMomentY + steepMomentY * factor5;
                    momentZ += evenMomentZ + steepMomentZ * factor5;
                }
                else
                {
                    under = 1.0;
                }
                double factor6 = volume * under;
                double ownX = centerX * factor6;
                double ownY = centerY * factor6;
                double ownZ = centerZ * factor6;
                wet += volume * under;
                momentX += ownX;
                momentY += ownY;
                momentZ += ownZ;
                squaresX += ownX * centerX;
                squaresY += ownY * centerY;
                squaresZ += ownZ * centerZ;
            }
            WetPart part = new WetPart();
            if (wet > 0.0)
            {
                double perWet = 1.0 / wet;
                double middleX = momentX * perWet;
                double middleY = momentY * perWet;
                double middleZ = momentZ * perWet;
                double spreadX = squaresX * perWet - middleX * middleX;
                double spreadY = squaresY * perWet - middleY * middleY;
                double spreadZ = squaresZ * perWet - middleZ * middleZ;
                part.Volume = wet;
                part.CenterX = middleX;
                part.CenterY = middleY;
                part.CenterZ = middleZ;
                part.SpreadX = Math.Max(spreadX, 0.0);
                part.SpreadY = Math.Max(spreadY, 0.0);
                part.SpreadZ = Math.Max(spreadZ, 0.0);
            }
            return part;
        }

        // Adds the drag on the wet part, whose centre is at `arm` from the centre of mass. `flow` is the water's
        // velocity against it. No drag may stop the body in less than two steps of `seconds`.
        public static void DragHull(Floater floater, in WetPart wet, double armX, double armY, double armZ,
            double flowX, double flowY, double flowZ, double seconds)
        {
            Hull hull = floater.Hull;
            ref Axes axes = ref floater.Body.Axes;
            double spreadX = wet.SpreadX;
            double spreadY = wet.SpreadY;
            double spreadZ = wet.SpreadZ;
            double spinX = axes.XX * floater.Body.SpinX + axes.XY * floater.Body.SpinY + axes.XZ * floater.Body.SpinZ;
            double spinY = axes.YX * floater.Body.SpinX + axes.YY * floater.Body.SpinY + axes.YZ * floater.Body.SpinZ;
            double spinZ = axes.ZX * floater.Body.SpinX + axes.ZY * floater.Body.SpinY + axes.ZZ * floater.Body.SpinZ;
            double leverageX = spreadY + spreadZ;
            double leverageY = spreadX + spreadZ;
            double leverageZ = spreadX + spreadY;
            double speed = Math.Sqrt(flowX * flowX + flowY * flowY + flowZ * flowZ +
                (spinX * spinX * leverageX + spinY * spinY * leverageY + spinZ * spinZ * leverageZ));

            // Heaving makes waves, and so loses energy much faster than sliding does.
            double side = floater.Side;
            double slow = WaterDensity * hull.Drag *
                Math.Sqrt(Math.Sqrt(floater.GravityX * floater.GravityX + floater.GravityY * floater.GravityY +
                              floater.GravityZ * floater.GravityZ) /
                    side);
            double quick = WaterDensity * hull.Drag * 0.5 * speed / side;
            double most = 0.5 * hull.Density / seconds;
            double across = Math.Min(hull.DragAcross * (0.25 * slow + quick), most) * wet.Volume;
            double upward = Math.Min(0.8 * slow + quick, most) * wet.Volume;
            double along = Math.Min(hull.DragAlong * (0.25 * slow + quick), most) * wet.Volume;
            double yaw = Math.Atan2(axes.ZX, axes.ZZ);
            double aheadX = Math.Sin(yaw);
            double aheadZ = Math.Cos(yaw);
            double extraAhead = (along - across) * (aheadX * flowX + aheadZ * flowZ);
            double forceX = flowX * across + aheadX * extraAhead;
            double forceY = flowY * upward;
            double forceZ = flowZ * across + aheadZ * extraAhead;

            // The same resistances, along the body's own axes, brake its spin.
            double upnessX = axes.XY;
            double upnessY = axes.YY;
            double upnessZ = axes.ZY;
            double forwardX = aheadX;
            double forwardY = 0.0;
            double forwardZ = aheadZ;
            double aheadnessX = axes.XX * forwardX + axes.XY * forwardY + axes.XZ * forwardZ;
            double aheadnessY = axes.YX * forwardX + axes.YY * forwardY + axes.YZ * forwardZ;
            double aheadnessZ = axes.ZX * forwardX + axes.ZY * forwardY + axes.ZZ * forwardZ;
            double factor1 = upward - across;
            double factor2 = along - across;
            double resistanceX = across + upnessX * upnessX * factor1 + aheadnessX * aheadnessX * factor2;
            double resistanceY = across + upnessY * upnessY * factor1 + aheadnessY * aheadnessY * factor2;
            double resistanceZ = across + upnessZ * upnessZ * factor1 + aheadnessZ * aheadnessZ * factor2;
            double brakingX = spinX * (resistanceY * spreadZ + resistanceZ * spreadY);
            double brakingY = spinY * (resistanceX * spreadZ + resistanceZ * spreadX);
            double brakingZ = spinZ * (resistanceX * spreadY + resistanceY * spreadX);
            floater.ForceX += forceX;
            floater.ForceY += forceY;
            floater.ForceZ += forceZ;
            floater.TorqueX +=
                armY * forceZ - armZ * forceY - (axes.XX * brakingX + axes.YX * brakingY + axes.ZX * brakingZ);
            floater.TorqueY +=
                armZ * forceX - armX * forceZ - (axes.XY * brakingX + axes.YY * brakingY + axes.ZY * brakingZ);
            floater.TorqueZ +=
                armX * forceY - armY * forceX - (axes.XZ * brakingX + axes.YZ * brakingY + axes.ZZ * brakingZ);
        }

        // Sets the force, without gravity, for a step of `seconds` that starts `since` after the time of
        // feelPlacedWater. That may be a little in the future.
        public static void PushHull(Floater floater, double since, double seconds)
        {
            ref WaterPlane plane = ref floater.Plane;
            ref Body body = ref floater.Body;
            ref Axes axes = ref body.Axes;
            double accelerationX = plane.AccelerationX;
            double accelerationY = plane.AccelerationY;
            double accelerationZ = plane.AccelerationZ;
            double deeperX = plane.SlopeX;
            double deeperY = -1.0;
            double deeperZ = plane.SlopeZ;
            double risen = since * (plane.Rising + 0.5 * since * accelerationY);
            double depth = floater.IsDry ? -Endless
                                         : risen +
                    (deeperX * (floater.OriginX - plane.PointX) + deeperY * (floater.OriginY - plane.PointY) +
                        deeperZ * (floater.OriginZ - plane.PointZ));
            WetPart wet = WetPartOf(floater.Hull, depth, axes.XX * deeperX + axes.XY * deeperY + axes.XZ * deeperZ,
                axes.YX * deeperX + axes.YY * deeperY + axes.YZ * deeperZ,
                axes.ZX * deeperX + axes.ZY * deeperY + axes.ZZ * deeperZ);
            floater.Submerged = wet.Volume > 0.0 ? wet.Volume / floater.Volume : 0.0;
            floater.ForceX = 0.0;
            floater.ForceY = 0.0;
            floater.ForceZ = 0.0;
            floater.TorqueX = 0.0;
            floater.TorqueY = 0.0;
            floater.TorqueZ = 0.0;
            if (wet.Volume == 0.0)
            {
                return;
            }

            // Archimedes's force, in the frame of the water, which the waves accelerate.
            double liftX = accelerationX - floater.GravityX;
            double liftY = accelerationY - floater.GravityY;
            double liftZ = accelerationZ - floater.GravityZ;
            liftY = Math.Max(liftY, -0.2 * floater.GravityY);
            double displaced = WaterDensity * wet.Volume;
            double armX = floater.OriginX - body.PositionX +
                (axes.XX * wet.CenterX + axes.YX * wet.CenterY + axes.ZX * wet.CenterZ);
            double armY = floater.OriginY - body.PositionY +
                (axes.XY * wet.CenterX + axes.YY * wet.CenterY + axes.ZY * wet.CenterZ);
            double armZ = floater.OriginZ - body.PositionZ +
                (axes.XZ * wet.CenterX + axes.YZ * wet.CenterY + axes.ZZ * wet.CenterZ);
            floater.ForceX = liftX * displaced;
            floater.ForceY = liftY * displaced;
            floater.ForceZ = liftZ * displaced;
            floater.TorqueX = armY * floater.ForceZ - armZ * floater.ForceY;
            floater.TorqueY = armZ * floater.ForceX - armX * floater.ForceZ;
            floater.TorqueZ = armX * floater.ForceY - armY * floater.ForceX;
            double flowX =
                plane.CurrentX + accelerationX * since - body.VelocityX - (body.SpinY * armZ - body.SpinZ * armY);
            double flowY =
                plane.CurrentY + accelerationY * since - body.VelocityY - (body.SpinZ * armX - body.SpinX * armZ);
            double flowZ =
                plane.CurrentZ + accelerationZ * since - body.VelocityZ - (body.SpinX * armY - body.SpinY * armX);
            DragHull(floater, wet, armX, armY, armZ, flowX, flowY, flowZ, seconds);
        }

        // Half of the displaced water moves with a body, which keeps a light one from shooting out like a bullet. An
        // engine knows only the body's `mass`, so the force is scaled to give the same motion.
        public static void AddWaterMass(Floater floater, double mass)
        {
            if (floater.Submerged == 0.0)
            {
                return;
            }
            double own = floater.Hull.Density * floater.Volume;
            double added = 0.5 * WaterDensity * floater.Volume * floater.Submerged;
            double scale = mass / (own + added);
            double wholeX = floater.ForceX + floater.GravityX * own + floater.Plane.AccelerationX * added;
            double wholeY = floater.ForceY + floater.GravityY * own + floater.Plane.AccelerationY * added;
            double wholeZ = floater.ForceZ + floater.GravityZ * own + floater.Plane.AccelerationZ * added;
            floater.ForceX = wholeX * scale - floater.GravityX * mass;
            floater.ForceY = wholeY * scale - floater.GravityY * mass;
            floater.ForceZ = wholeZ * scale - floater.GravityZ * mass;
            floater.TorqueX = floater.TorqueX * scale;
            floater.TorqueY = floater.TorqueY * scale;
            floater.TorqueZ = floater.TorqueZ * scale;
        }
    }
}
