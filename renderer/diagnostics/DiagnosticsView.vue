<template>
  <main aria-label="Diagnostics" />
</template>
