/* Prints the height of the water above (X, Z) at time T, and where a cube dropped there has floated to 10 s later. */
#include "undine_c.h"

#include <stdio.h>
#include <stdlib.h>

static UndineWater* open_file(const char* path)
{
    FILE* file = fopen(path, "rb");
    if (!file)
        return NULL;
    const long length = fseek(file, 0, SEEK_END) == 0 ? ftell(file) : 0;
    void* bytes = length > 0 ? malloc((size_t)length) : NULL;
    rewind(file);
    UndineWater* water = bytes ? undine_open(bytes, fread(bytes, 1, (size_t)length, file)) : NULL;
    if (bytes && !water) {
        char reason[200];
        undine_explain(bytes, (size_t)length, reason, sizeof(reason));
        fprintf(stderr, "%s: %s\n", path, reason);
    }
    free(bytes);
    fclose(file);
    return water;
}

int main(int argc, char** argv)
{
    UndineWater* water = argc == 5 ? open_file(argv[1]) : NULL;
    if (!water) {
        fputs("usage: example_c data/NAME.bytes X Z T\n", stderr);
        return 2;
    }
    const double x = atof(argv[2]), z = atof(argv[3]), time = atof(argv[4]);
    const double size[3] = {1, 1, 1};
    UndineBody cube = {{x, undine_height(water, x, z, time), z}, {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}, {0}, {0}};
    printf("%.6f\n", cube.position[1]);
    for (int step = 0; step < 600; ++step)
        undine_step_box(water, &cube, size, 500, time + step / 60.0, 1 / 60.0);
    printf("%.3f %.3f %.3f\n", cube.position[0], cube.position[1], cube.position[2]);
    undine_close(water);
    return 0;
}
