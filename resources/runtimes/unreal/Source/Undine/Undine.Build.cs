using System.IO;
using UnrealBuildTool;

public class Undine : ModuleRules
{
	public Undine(ReadOnlyTargetRules Target) : base(Target)
	{
		PCHUsage = PCHUsageMode.UseExplicitOrSharedPCHs;
		PublicDependencyModuleNames.AddRange(new string[] { "Core", "CoreUObject", "Engine", "ProceduralMeshComponent" });
		PrivateDependencyModuleNames.AddRange(new string[] { "PhysicsCore", "Projects", "RenderCore", "RHI" });
		PrivateIncludePaths.Add(Path.Combine(PluginDirectory, "Source", "ThirdParty"));
		RuntimeDependencies.Add(Path.Combine(PluginDirectory, "Data", "*.bytes"));
	}
}
