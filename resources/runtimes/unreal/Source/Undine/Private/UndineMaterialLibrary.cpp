#include "UndineMaterialLibrary.h"

#include "MaterialExpressionIO.h"
#include "Materials/Material.h"
#include "SceneTypes.h"
#include "ShaderCore.h"

#if WITH_EDITOR
void UUndineMaterialLibrary::ConnectWorldPositionOffset(UMaterial* Material, UMaterialExpression* Node)
{
    if (Material && Node)
        Material->GetExpressionInputForProperty(MP_WorldPositionOffset)->Connect(0, Node);
}

void UUndineMaterialLibrary::ForgetShaderFiles()
{
    FlushShaderFileCache();
}
#endif
