/* The viewer: a page that holds the stored result and draws it. */
#include "io/write/formats.h"
#include "io/write/pictures/viewer_page.h"

ss_status write_html(Writer *writer, const ss_result *result, const ss_origin *origin) {
    writer->in_script = true;
    TRY(write_json_after(writer, (const char *)VIEWER_BEFORE_RESULT, result, origin));
    put_text(writer, (const char *)VIEWER_AFTER_RESULT);
    return SS_OK;
}
