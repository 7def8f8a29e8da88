#include "Interfaces/IPluginManager.h"
#include "Misc/Paths.h"
#include "Modules/ModuleManager.h"
#include "ShaderCore.h"

/** A module of its own, because shader folders must be known before any class is. */
class FUndineShadersModule : public IModuleInterface {
public:
    void StartupModule() override
    {
        AddShaderSourceDirectoryMapping(
            TEXT("/Plugin/Undine"),
            FPaths::Combine(IPluginManager::Get().FindPlugin(TEXT("Undine"))->GetBaseDir(), TEXT("Shaders")));
    }
};

IMPLEMENT_MODULE(FUndineShadersModule, UndineShaders)
