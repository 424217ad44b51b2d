/**
 * What a Vue component inherits, such as `$t`, is lowered as a member of the result of calling this
 * made-up package with the component's options. Directives are members too, named as in `v-t`.
 */
export const VUE_INSTANCE = '#vue-instance';
