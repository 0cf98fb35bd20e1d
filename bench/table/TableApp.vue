<script setup>
import { ref } from 'vue';

const rows = ref([]);
const selected = ref(0);

function drop(row) {
  rows.value.splice(rows.value.indexOf(row), 1);
}
defineExpose({ rows });
</script>

<template>
  <table>
    <tbody>
      <tr v-for="row in rows" :key="row.id" :class="{ danger: row.id === selected }">
        <td>{{ row.id }}</td>
        <td>
          <a @click="selected = row.id">{{ row.label }}</a>
        </td>
        <td><a @click="drop(row)">x</a></td>
      </tr>
    </tbody>
  </table>
</template>
