<template>
  <main aria-label="Ensembles" />
</template>
