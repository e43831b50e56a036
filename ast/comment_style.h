// Whether block comments nest.
#pragma once

typedef enum {
    COMMENTS_AUTOMATIC,
    COMMENTS_FLAT,
    COMMENTS_NESTED,
} CommentStyle;
