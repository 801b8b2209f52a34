#include "common/sim/device_state.h"

struct devices_mark devices_mark(struct devices *devices)
{
    struct devices_mark mark = {.tape_changes = window_end(&devices->journal)};
    devices->has_marks = true;
    for (size_t i = 0; i < DEVICE_TAPE0; i++) {
        mark.inputs[i].input = devices->inputs[i];
        mark.outputs[i].output = devices->outputs[i];
        if (devices->inputs[i])
            mark.inputs[i].position = devices->inputs[i]->position;
        if (devices->outputs[i])
            mark.outputs[i].written = devices->outputs[i]->written;
    }
    for (size_t i = 0; i < TAPE_DRIVES; i++) {
        mark.drives[i].tape = devices->drives[i];
        if (devices->drives[i])
            mark.drives[i].position = devices->drives[i]->position;
    }
    return mark;
}

void devices_rewind(struct devices *devices, const struct devices_mark *mark)
{
    for (size_t i = 0; i < DEVICE_TAPE0; i++) {
        if (devices->outputs[i] && devices->outputs[i] != mark->outputs[i].output)
            out_flush(devices->outputs[i]->out);
        devices->inputs[i] = mark->inputs[i].input;
        devices->outputs[i] = mark->outputs[i].output;
        if (devices->inputs[i])
            devices->inputs[i]->position = mark->inputs[i].position;
        if (devices->outputs[i])
            devices->outputs[i]->written = mark->outputs[i].written;
    }
    tapes_undo(devices, mark->tape_changes);
    for (size_t i = 0; i < TAPE_DRIVES; i++) {
        devices->drives[i] = mark->drives[i].tape;
        if (devices->drives[i])
            tape_seek(devices, devices->drives[i], mark->drives[i].position);
    }
}

uint64_t devices_tear_off(struct devices *devices, enum device device)
{
    struct output *output = devices->outputs[device];
    if (!output)
        return 0;
    output->paper.held.length -= window_from(&output->paper, output->written).length;
    return output->written;
}

void devices_forget_before(struct devices *devices, const struct devices_mark *oldest)
{
    for (size_t i = 0; i < DEVICE_TAPE0; i++) {
        if (oldest->inputs[i].input)
            window_release(&oldest->inputs[i].input->text, oldest->inputs[i].position.offset);
        if (oldest->outputs[i].output)
            window_release(&oldest->outputs[i].output->paper, oldest->outputs[i].written);
    }
    window_release(&devices->journal, oldest->tape_changes);
}

uint64_t devices_kept_since(const struct devices *devices, const struct devices_mark *mark)
{
    uint64_t kept = window_end(&devices->journal) - mark->tape_changes;
    for (size_t i = 0; i < DEVICE_TAPE0; i++) {
        const struct input *input = devices->inputs[i];
        const struct output *output = devices->outputs[i];
        if (input && (i == DEVICE_READER || input != devices->inputs[DEVICE_READER]))
            kept += input->position.offset -
                    (input == mark->inputs[i].input ? mark->inputs[i].position.offset : 0);
        if (output)
            kept += output->written -
                    (output == mark->outputs[i].output ? mark->outputs[i].written : 0);
    }
    return kept;
}
