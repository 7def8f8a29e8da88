using System;

namespace Undine
{
    /// <summary>The water's force on a hull, by the same law as Undine's editor. It needs no engine.</summary>
    public sealed class UndineFloat
    {
        const double UsualDrag = 3; // the editor's 1

        /// <summary>A rigid body, in the world.</summary>
        public struct Body
        {
            public UndinePose Pose;
            public UndineVector MassCenter, Velocity, Spin;
            public double Mass;
        }

        public UndineHull Hull = new UndineHull();
        /// <summary>Against the water's: at 0.5 the body floats half under, whatever its mass. With 0 its mass sets its draft.</summary>
        public double Density = 0.5;
        /// <summary>The last two scale the first, for motion along the body's z and x.</summary>
        public double Drag = UsualDrag, DragAlong = 1, DragAcross = 1;
        public double Gravity = 9.81;
        /// <summary>The masks that this carries do not keep it dry.</summary>
        public object Carrier;

        /// <summary>The share of the hull's volume that was under water at the last Load.</summary>
        public double Submerged { get; private set; }

        readonly UndineSea.Sample[] samples = new UndineSea.Sample[9];
        UndineVector center, current, acceleration;
        double reach;

        /// <summary>The force, and the torque about the centre of mass, for a step of some seconds. They allow for the
        /// water that moves with the body. Gravity is left to the engine.</summary>
        public void Load(UndineSea sea, Body body, double time, double seconds, out UndineVector force, out UndineVector torque)
        {
            force = torque = new UndineVector();
            Submerged = 0;
            center = body.Pose.InWorld((Hull.Low + Hull.High) * 0.5);
            if (Hull.Volume == 0 || sea.IsKeptDry(center, Carrier)) return;
            Measure(sea, time);

            // Forces are for each kg/m³ of water. No drag may stop the body in less than two steps.
            double density = Density > 0 ? Density : body.Mass / (1000 * Hull.Volume), side = Math.Pow(Hull.Volume, 1 / 3.0), wet = 0;
            double slow = Math.Sqrt(Gravity / side), most = 0.5 * density / seconds, scale = Drag / UsualDrag;
            UndineVector lift = new UndineVector(acceleration.X, Math.Max(Gravity + acceleration.Y, 0.2 * Gravity), acceleration.Z);
            UndineVector up = body.Pose.WayFromWorld(UndineVector.Up);
            UndinePose heading = UndinePose.Turned(center, Math.Atan2(body.Pose.Z.X, body.Pose.Z.Z));
            foreach (UndineHull.Cell cell in Hull.Cells)
            {
                UndineVector place = body.Pose.InWorld(cell.Center);
                double half = (Math.Abs(up.X) * cell.Size.X + Math.Abs(up.Y) * cell.Size.Y + Math.Abs(up.Z) * cell.Size.Z) / 2;
                double under = Math.Min(0.5 + 0.5 * (HeightAt(place) - place.Y) / half, 1);
                if (!(under > 0)) continue;
                UndineVector arm = place - body.MassCenter - UndineVector.Up * (half * (1 - under));
                UndineVector flow = heading.WayFromWorld(current - body.Velocity - body.Spin.Cross(arm));
                double fast = 0.5 * flow.Length / side;
                UndineVector drag = new UndineVector(flow.X * Math.Min(scale * DragAcross * (0.25 * slow + fast), most),
                    flow.Y * Math.Min(scale * (0.8 * slow + fast), most), flow.Z * Math.Min(scale * DragAlong * (0.25 * slow + fast), most));
                UndineVector push = (lift + heading.WayInWorld(drag)) * (under * cell.Volume);
                wet += under * cell.Volume;
                force += push;
                torque += arm.Cross(push);
            }
            Submerged = wet / Hull.Volume;
            if (wet == 0) return;

            // Half of the displaced water moves with the body. An engine knows only the body's mass, so the forces are scaled.
            double own = density * Hull.Volume, perForce = body.Mass / (own + 0.5 * wet);
            force = (force - UndineVector.Up * (Gravity * own) + acceleration * (0.5 * wet)) * perForce + UndineVector.Up * (Gravity * body.Mass);
            torque *= perForce;
        }

        // Nine samples round the hull, and one a moment later.
        void Measure(UndineSea sea, double time)
        {
            const double moment = 0.01;
            reach = Math.Max(0.4 * (Hull.High - Hull.Low).Length, 0.001);
            for (int i = 0; i < 9; i++) samples[i] = sea.SampleAt(center + new UndineVector(i % 3 - 1, 0, i / 3 - 1) * reach, time);
            UndineVector velocity = samples[4].Velocity, mean = new UndineVector();
            for (int i = 0; i < 9; i++)
            {
                // Beside a river the surface falls to the sea's, under the banks. A hull there feels the river's.
                if (sea.Surface.Flow != null && samples[i].Height < samples[4].Height - 2 * reach - 0.2) samples[i] = samples[4];
                mean += samples[i].Velocity * (1 / 9.0);
            }
            current = mean + sea.DriftAt(center, time);
            // A ripple's quick motion does not reach through a hull that is larger than it.
            double felt = Math.Min(1, mean.Length / (velocity.Length + 1e-9));
            acceleration = (sea.SampleAt(center + velocity * moment, time + moment).Velocity - velocity) * (felt / moment);
        }

        double HeightAt(UndineVector place)
        {
            double across = (place.X - center.X) / reach;
            return Parabola(InRow(0, across), InRow(3, across), InRow(6, across), (place.Z - center.Z) / reach);
        }

        double InRow(int first, double t) => Parabola(samples[first].Height, samples[first + 1].Height, samples[first + 2].Height, t);
        static double Parabola(double a, double b, double c, double t) => b + t * (c - a) / 2 + t * t * (a + c - 2 * b) / 2;
    }
}
