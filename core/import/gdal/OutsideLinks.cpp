#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/import/gdal/Parts.h"

#include <hdf5.h>

namespace undine {
namespace {

/// Returns 1, which ends the visit, at a link to another file or at data that is kept in one.
herr_t findOutsideLink(hid_t group, const char* name, const H5L_info_t* link, void*)
{
    if (link->type != H5L_TYPE_HARD)
        return link->type == H5L_TYPE_SOFT ? 0 : 1;
    const hid_t object = H5Oopen(group, name, H5P_DEFAULT);
    bool outside = false;
    if (H5Iget_type(object) == H5I_DATASET) {
        const hid_t storage = H5Dget_create_plist(object);
        outside = H5Pget_layout(storage) == H5D_VIRTUAL || H5Pget_external_count(storage) > 0;
        H5Pclose(storage);
    }
    H5Oclose(object);
    return outside ? 1 : 0;
}

} // namespace

void refuseOutsideLinks(const QString& path)
{
    H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);
    const hid_t file = H5Fopen(path.toUtf8().constData(), H5F_ACC_RDONLY, H5P_DEFAULT);
    if (file < 0)
        return; // classic NetCDF, or a fault that the driver will name
    const herr_t found = H5Lvisit(file, H5_INDEX_NAME, H5_ITER_NATIVE, findOutsideLink, nullptr);
    H5Fclose(file);
    if (found > 0)
        throw Error(path,
                    Text::tr("it takes data from other files, which Undine does not follow; save it as one file"));
    if (found < 0)
        throw Error(path, Text::tr("the file is damaged: its variables cannot be listed"));
}

} // namespace undine
